cohen = atlas.paper(
    "cohen",
    authors="Cohen & Lengyel",
    title="Dynamical stability for dense patterns in discrete attractor neural networks",
)

gaussian_spectra = cohen.simulate(
    "figS05_gaussian_spectra",
    tables=["eigenvalues"],
    seconds=3,
    gigabytes=0.4 + 60e-9 * cohen.settings.figS05.neurons**2,
)
cohen.figure("figS05_gaussian_spectra", uses=[gaussian_spectra], tables=["eigenvalues", "discs"])
