# conda env create -f environment.yml && conda activate algograph && algograph lab notebooks
name: algograph
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - anywidget>=0.11,<0.12
  - ipython>=8.20
  - ipywidgets>=8.1.2
  - jinja2>=3.1
  - jupyter_client>=8.6
  - jupyterlab>=4.4
  - matplotlib>=3.10.7
  - myst-nb>=1.3,<2
  - nbclient>=0.10
  - nbformat>=5.10
  - networkx>=3.4
  - numba>=0.61
  - numpy>=2.0
  - pillow>=10.3
  - platformdirs>=4.2
  - psutil>=6
  - pygments>=2.17
  - scipy>=1.14
  - sphinx>=8.1
  - sphinx-book-theme>=1.1.4,<2
  - sympy>=1.13
  - tqdm>=4.66
  - traitlets>=5.14
  - pip
  - pip:
      - approx-chol>=0.6,<0.7
      - sphinx-mathjax-offline>=0.0.2,<0.1
      - -e .
