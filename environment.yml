# conda env create -f environment.yml && conda activate algograph && algograph lab notebooks
name: algograph
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - ipython>=8.20
  - ipywidgets>=8.1.2
  - jupyter-server-mathjax>=0.2.6
  - jupyter_client>=8.6
  - jupyterlab>=4.4
  - matplotlib>=3.10.7
  - nbclient>=0.10
  - nbconvert>=7.16
  - nbformat>=5.10
  - nbval>=0.11
  - networkx>=3.4
  - numba>=0.61
  - numpy>=2.0
  - pillow>=10.3
  - scipy>=1.14
  - sympy>=1.13
  - tqdm>=4.66
  - pip
  - pip:
      - approx-chol>=0.6
      - -e .
