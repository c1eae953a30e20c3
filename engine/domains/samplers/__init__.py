"""Gaussian values within bounds: the Gibbs and Hamiltonian samplers."""
