# Libraries that the tests preload into GEGL's and GIMP's processes, to inject a fault.
foreach name : ['hasty-clock', 'newer-layers', 'slow-goodbye']
  shared_module(
    name,
    name + '.c',
    dependencies: gimp.partial_dependency(compile_args: true, includes: true),
    gnu_symbol_visibility: 'default',
    override_options: ['b_sanitize=none'],
  )
endforeach
