params-out-of-range = { $name } must be from { $least } to { $most }, not { $value }
