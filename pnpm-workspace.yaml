packages:
  - packages/*
  - apps/*
  - tooling

allowBuilds:
  esbuild: true

catalog:
  bitecs: 0.4.0
  pixi.js: 8.23.0
