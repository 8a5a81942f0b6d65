"""Seismic hazard and spectra, by NTC 2018 chapter 3 and Circolare C7.2.3."""
