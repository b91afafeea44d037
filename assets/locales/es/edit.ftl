edit-solve = Resolver
tool-select = Elegir y mover
tool-terminal = Poner terminales
tool-steiner = Poner nodos de Steiner
tool-edge = Poner aristas
tool-delete = Borrar
tool-select-hint = Haz clic en un nodo o una arista para cambiarlos. Arrastra un nodo para moverlo.
tool-terminal-hint = Haz clic para poner un terminal.
tool-steiner-hint = Haz clic para poner un nodo de Steiner.
tool-edge-hint = Haz clic en dos nodos, o arrastra de uno a otro. La arista cuesta su largo.
tool-delete-hint = Haz clic en un nodo o una arista para borrarlos.
edit-feasible = Factible: el grafo tiene caminos suficientes para cada par.
edit-infeasible = No factible
edit-no-requirements = Todavía no se requiere nada. Pon al menos dos terminales.
edit-instance = Instancia
edit-instance-name = Título
edit-usual-paths = Caminos por terminal nuevo
edit-require-all = Exigir { $paths } a todos los pares
edit-all-distances = Costos según la distancia
edit-selection = Selección
edit-node-name = Nombre
edit-node-paths = Fijar todos sus pares en
edit-pair-paths = Caminos de ese par
edit-partner = El otro terminal
edit-one-pair = O cambia solo su par con:
edit-link-to = Poner una arista hasta…
edit-add-node = Poner un nodo
edit-delete-node = Borrar el nodo
edit-distance = Costo según la distancia
edit-delete-edge = Borrar la arista
generator-title = Generar una instancia
generator-go = Generar
generator-geometric = Geométrica
generator-random = Aleatoria
generator-geometric-hint = Se enlazan nodos cercanos, como en una red real.
generator-random-hint = Pueden enlazarse dos nodos cualesquiera, y cada par tiene su propio requisito.
tool-box = Recuadro
tool-box-hint = Arrastra un recuadro sobre nodos y sus aristas. Con Mayús agregas más, por recuadro o por clic.
find-node = Buscar…
search-hint = Escribe un nombre
search-nothing = Ningún nombre coincide.
edit-select-all = Seleccionar todo
edit-status-hint = Una arista construida es gratis y está en todo diseño. Una excluida, en ninguno.
edit-many-edges = { $count ->
        [one] 1 arista
       *[other] { $count } aristas
    }
edit-many-nodes = { $count ->
        [one] 1 nodo
       *[other] { $count } nodos
    }
edit-many-paths = Caminos que necesitan
edit-many-to-all = Hacia cada terminal
edit-many-among = Entre ellos
edit-many-steiner = Volverlos nodos de Steiner
edit-many-delete = Borrar la selección
edit-too-many-pairs = Serían demasiados pares. Selecciona todos los terminales, o menos nodos.
hover-built = Construida: no suma al costo de un diseño.
hover-excluded = Excluida de todo diseño.
hover-link-id = Identificador en el archivo: { $id }
edit-position-geographic = Latitud; longitud
edit-position-plane = Posición: x; y
edit-position-unreadable = Escribe dos números, como 48,2; 16,4. Una latitud está entre -90 y 90.
edit-position-guessed = Esta posición es supuesta. Escribe la real, y los costos supuestos de sus aristas se miden de nuevo.
cost-is-guessed = Este costo es supuesto: se midió hasta un nodo que no tenía posición.
