lessons = custom_target(
  'lessons',
  output: 'lesson_scripts.c',
  depfile: 'lesson_scripts.d',
  command: [
    find_program('../scripts/embed'), meson.project_source_root() / 'examples', '@OUTPUT@', '@DEPFILE@',
  ],
)

# The library leaves out main.c, so that tests can link it.
core_sources = run_command(list_sources, '.', check: true).stdout().split()
program_sources = files('main.c')

headers = include_directories('.', '../grammar')
core_library = static_library(
  'core', core_sources, parser, scanner, lessons,
  include_directories: headers,
  dependencies: [libraries, readline],
)
core = declare_dependency(
  link_with: core_library,
  include_directories: headers,
  dependencies: libraries,
)
