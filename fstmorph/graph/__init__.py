"""Networks as flat arrays in OpenFst's arc layout: what the kernels, the formats and lookup share."""
