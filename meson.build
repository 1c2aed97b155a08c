project(
  'nodal', 'c',
  version: '1.1.0',
  license: 'GPL-3.0-or-later', # GNU Readline puts the binary under the GPL, version 3
  meson_version: '>= 0.56',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_GNU_SOURCE', '-DNODAL_VERSION="@0@"'.format(meson.project_version()),
  '-Wshadow', '-Wstrict-prototypes', '-Wformat=2', '-Wvla',
  language: 'c',
)

# gcc 12 takes an fmpq for its first member, and warns of overflows that cannot happen.
add_project_arguments(cc.get_supported_arguments('-Wno-stringop-overflow', '-Wno-stringop-overread'), language: 'c')

# FLINT 2.9 has no pkg-config file, and Arb is a library of its own there.
libraries = [
  cc.find_library('flint', has_headers: 'flint/flint.h'),
  cc.find_library('gmp', has_headers: 'gmp.h'),
  cc.find_library('m', required: false),
  dependency('threads'),
]
if not cc.has_header('flint/arb.h')
  arb = cc.find_library('flint-arb', required: false)
  libraries += arb.found() ? arb : cc.find_library('arb')
endif
readline = dependency('readline', required: false)
if not readline.found()
  readline = cc.find_library('readline', has_headers: 'readline/readline.h')
endif

list_sources = find_program('scripts/sources')

subdir('grammar')
subdir('src')

nodal = executable('nodal', program_sources, dependencies: [core, readline], install: true)

install_man('man/nodal.1')
install_subdir('examples', install_dir: get_option('datadir') / 'nodal')
install_data(
  'scripts/completion.bash',
  rename: 'nodal',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)

subdir('tests')
