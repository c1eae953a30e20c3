# Read by the scripts that install from conda-forge: need_micromamba WHAT
need_micromamba() {
    command -v micromamba >/dev/null || {
        cat >&2 <<MESSAGE
micromamba is not on PATH, and this needs it for $1 from conda-forge.
It is a single program. Get it as https://mamba.readthedocs.io tells under "Micromamba Installation",
or with 'conda install -c conda-forge micromamba'. Then run this again.
MESSAGE
        exit 1
    }
}
