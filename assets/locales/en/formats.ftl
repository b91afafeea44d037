read-error = { $file }: { $cause }
read-error-at = { $file }, line { $line }: { $cause }
write-error = could not write { $file }: { $cause }
io-not-found = no such file or folder
io-denied = permission denied
io-is-folder = it is a folder
io-full = the disk is full
io-other = { $detail }
