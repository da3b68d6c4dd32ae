# Without libFuzzer the targets are still compiled, so that the linters see them.
fuzz_targets = [
  'flame',
  'fractint',
  'ggr',
  'gimp-flame',
  'ifscompose',
  'json',
  'palette',
  'pasted',
  'png',
  'setting',
  'table',
]
foreach target : fuzz_targets
  if get_option('fuzz')
    executable(
      'fuzz-' + target,
      'target.c',
      c_args: '-DTARGET="@0@"'.format(target),
      link_args: '-fsanitize=fuzzer',
      dependencies: core,
    )
  elif target == 'json'
    static_library('fuzz', 'target.c', c_args: '-DTARGET="json"', dependencies: core)
  endif
endforeach
