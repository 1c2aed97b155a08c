tour = custom_target(
  'tour',
  input: '../examples/tour.nodal',
  output: 'tour_script.c',
  command: [find_program('../scripts/embed'), 'TOUR_SCRIPT', '@INPUT@'],
  capture: true,
)

# The library leaves out main.c, so that tests can link it.
core_sources = run_command(list_sources, '.', check: true).stdout().split()
program_sources = files('main.c')

headers = include_directories('.', '../grammar')
core_library = static_library(
  'core', core_sources, parser, scanner, tour,
  include_directories: headers,
  dependencies: [libraries, readline],
)
core = declare_dependency(
  link_with: core_library,
  include_directories: headers,
  dependencies: libraries,
)
