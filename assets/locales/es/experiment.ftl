experiment-foreign-file = ya existe y no es un archivo de experimento tal como lo escribió Hormiga, así que no se le pueden agregar filas; elige otro nombre
experiment-bad-row = no es una fila de un experimento: { $detail }
experiment-bad-number = el costo y los segundos deben ser números finitos
no-thread = no se pudo iniciar un hilo: { $detail }
experiment-row-length = la fila tiene { $cells } celdas, pero el encabezado tiene { $columns }
