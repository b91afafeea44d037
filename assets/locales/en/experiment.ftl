experiment-foreign-file = it exists and is not an experiment’s file as Hormiga wrote it, so no rows can be added; choose another name
experiment-bad-row = not a row of an experiment: { $detail }
experiment-bad-number = the cost and the seconds must be finite numbers
no-thread = could not start a thread: { $detail }
experiment-row-length = the row has { $cells } cells, but the header has { $columns }
