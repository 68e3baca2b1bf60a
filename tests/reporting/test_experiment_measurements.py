import math

import pandas as pd

from attractor_atlas.reporting.site.experiment_measurements import followed


def test_a_quantity_that_quotes_the_varied_value_is_followed_and_rounding_is_no_move(tmp_path):
    rows = [
        ("a", "p.f.x", "error at N = 30", 0.5),
        ("a", "p.f.x", "radius", 1.0),
        ("b", "p.f.x", "error at N = 60", 0.25),
        ("b", "p.f.x", "radius", 1.0 + 2e-16),
    ]
    (tmp_path / "f.csv").write_text("quantity,value\np.f.x: error at N = 60,0.3\n")
    table = pd.DataFrame(rows, columns=["run", "id", "quantity", "measured"])
    error, radius = followed(table, [str(tmp_path / "f.csv"), str(tmp_path / "absent.csv")])
    assert (list(error.rows["measured"]), error.moves, error.default) == ([0.5, 0.25], True, 0.3)
    assert not radius.moves and math.isnan(radius.default)
