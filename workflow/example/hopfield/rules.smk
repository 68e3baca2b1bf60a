# Any ordinary Snakemake rule may stand in this file too.


@atlas.paper("hopfield", authors="Hopfield", title="How many memories can a network of N neurons hold?")
def hopfield_steps(paper):
    # simulations/fig01_capacity.py, with a job for each value of the setting `memories`
    runs = paper.simulate("fig01_capacity", over={"memories": "memories"}, tables=["recalls"])

    # analyse/fig01_capacity.py, plot/fig01_capacity.py and captions/fig01.rst
    paper.figure("fig01_capacity", uses=[runs], tables=["curve"])
