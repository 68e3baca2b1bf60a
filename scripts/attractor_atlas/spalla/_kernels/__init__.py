"""Fast code behind the equations of the folder above. Nothing here is part of the library."""
