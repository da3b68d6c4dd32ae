executable('bench-cores', 'cores.c', dependencies: core, link_args: '-Wl,--wrap=frond_task_run')
