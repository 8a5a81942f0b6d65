"""Local mechanisms as chains of rigid blocks. Circolare 7/2019 C8.7.1.2."""
