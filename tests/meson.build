if '-fsanitize=fuzzer-no-link' in get_option('c_args')
  executable(
    'fuzz-statements', 'fuzz/statements.c',
    dependencies: core,
    link_args: '-fsanitize=fuzzer',
  )
endif
