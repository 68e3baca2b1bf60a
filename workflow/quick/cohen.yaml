# What `scale=quick` changes in the cohen section of config.yaml.
figS05:
  neurons: 120
