params-out-of-range = { $name } debe estar entre { $least } y { $most }, no { $value }
