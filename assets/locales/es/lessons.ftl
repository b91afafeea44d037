## Seguir una lección

lesson-predict = Predice
lesson-why = Por qué
lesson-back = Anterior
lesson-continue = Seguir
lesson-explain = Explicar
lesson-run-first = Primero ejecútala.
lesson-seeds = Repetir con muchas semillas
lesson-your-answer = Tu respuesta
lesson-your-number = Un número
lesson-your-name = Tu nombre
lesson-right = Dijiste «{ $given }», y es correcto.
lesson-wrong = Dijiste «{ $given }», pero es «{ $right }».
lesson-solution = La respuesta es «{ $right }».
lesson-given = Dijiste «{ $given }».
insight-lesson = Lección
insight-controls = Controles
puzzles = Gánale a la colonia
puzzle = Nivel { $level }: { $name }
lesson-open = Abrir una lección…
lesson-write = Escribir una lección…

## Errores en un archivo de lección

lesson-unreadable = esta lección no se puede leer: { $cause }
lesson-no-setup = una lección necesita al menos una sección [[setups]]
lesson-no-instance = esta variante no nombra un ejemplo, y la lección no contiene una instancia
lesson-no-parameter = { $algorithm } no tiene el parámetro «{ $name }»; tiene { $valid }
lesson-no-such-choice = se da como correcta la opción { $right }, pero las opciones son { $count }
lesson-bad-number = una pregunta tiene opciones o bien un número finito como respuesta

## Escribir una lección

editor-title = Escribir una lección
editor-holds = El archivo contendrá «{ $name }», la velocidad, el límite de iteraciones y { $count ->
        [one] los parámetros actuales. Fija antes algunas ejecuciones para dar varias variantes que comparar
       *[other] { $count } variantes, tomadas de las ejecuciones fijadas y los parámetros actuales
    }. Se abre con Archivo › Abrir.
editor-copy = Partir de los textos de la lección abierta
editor-name = Título
editor-task = Qué hacer
editor-explanation = Qué pasó y por qué (se muestra tras ejecutar)
editor-question = Pregunta { $number }
editor-add = Agregar una pregunta
editor-remove = Quitar esta pregunta
editor-before = Antes de ejecutar
editor-after = Después de ejecutar
editor-choices = Opciones, una por línea (ninguna para una respuesta escrita)
editor-right = Número de la opción correcta, desde 1
editor-number = Respuesta correcta, si es un número
editor-why = Se muestra con la respuesta
editor-no-question = Escribe la pregunta.
editor-not-a-number = La respuesta correcta debe ser un número. Si es otra cosa, déjala vacía y ponla en el campo de abajo.
editor-not-a-choice = La opción correcta debe ser un número de 1 a { $count }.
editor-save = Guardar la lección…

## Presentar

present = Presentar
present-best = Mejor hallado tras la iteración { $iteration }: { $cost }.
present-keys = Espacio: ejecutar · Av Pág, Re Pág: un paso · ↑ ↓: velocidad · P: parámetros · L: lecciones · Esc: salir
present-keys-lesson = { $title } · Av Pág: seguir · 1–9: elegir · Intro: otra página · P: parámetros · L: otra lección · Esc: salir
present-keys-parameters = Tab: otro parámetro · + −: cambiarlo · P: ocultar los parámetros · Esc: salir

## Ventanas angostas

menu = Menú
edit-tool = Herramienta
example-uruguay-title = Uruguay (ilustrativo)

## Conservar el trabajo

lesson-report = Guardar el informe…
lesson-set-aside = La lección se cerró. Sus ejecuciones y tus respuestas se conservan.
instance-set-aside = La instancia anterior y sus resultados se conservan.
