read-error = { $file }: { $cause }
read-error-at = { $file }, línea { $line }: { $cause }
write-error = no se pudo escribir { $file }: { $cause }
io-not-found = no existe ese archivo o carpeta
io-denied = permiso denegado
io-is-folder = es una carpeta
io-full = el disco está lleno
io-other = { $detail }
