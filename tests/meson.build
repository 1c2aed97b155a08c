# scripts/test runs these, and the Python tests beside them.
cmocka = dependency('cmocka', required: false)
if cmocka.found()
  unit_tests = executable(
    'unit-tests',
    'unit/main.c', run_command(list_sources, 'unit', check: true).stdout().split(),
    include_directories: 'unit',
    dependencies: [core, cmocka],
    build_by_default: false,
  )
  test('unit', unit_tests, timeout: 600)
endif
test('tour', nodal, args: ['-e', 'tour'])

if '-fsanitize=fuzzer-no-link' in get_option('c_args')
  executable(
    'fuzz-statements', 'fuzz/statements.c',
    dependencies: core,
    link_args: '-fsanitize=fuzzer',
  )
endif
