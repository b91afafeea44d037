link-copy = Copiar enlace
link-copied = Se copió { $address }
link-lacks-file = Un enlace no puede llevar tu propia instancia o lección. Guárdala y envía también el archivo.
link-faults = Se omitió parte del enlace:
link-unknown = «{ $name }» no es un nombre que admita un enlace, ni un parámetro de { $algorithm }
link-not-whole = { $name } debe ser un número entero de { $least } en adelante, no «{ $value }»
link-not-seconds = time-limit debe ser un número de segundos mayor que 0, no «{ $value }»
link-run-has-value = run va solo, sin «={ $value }»
link-lesson-and-example = una lección tiene su propia instancia y no admite example
page-cannot-store = Este navegador no deja que Hormiga guarde nada, así que al recargar se perderán las preferencias y los cambios sin guardar.
