parser = custom_target(
  'parser',
  input: 'parser.y',
  output: ['parser.c', 'parser.h'],
  command: [find_program('bison'), '-Wall', '--defines=@OUTPUT1@', '--output=@OUTPUT0@', '@INPUT@'],
)
scanner = custom_target(
  'scanner',
  input: 'scanner.l',
  output: 'scanner.c',
  command: [find_program('flex'), '--outfile=@OUTPUT@', '@INPUT@'],
)
