//! Tables as people save them.

use super::*;
use crate::formats::{CostSource, DecimalMark};
use crate::graph::NodeId;

fn with_table(
    text: &str,
    option: fn(&mut ImportOptions) -> &mut Option<PathBuf>,
) -> Result<Imported, ReadError> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(file.path(), text).unwrap();
    let mut options = ImportOptions::default();
    *option(&mut options) = Some(file.path().to_owned());
    import(sample("edges.csv"), &options)
}

fn with_requirements(text: &str) -> Result<Imported, ReadError> {
    with_table(text, |options| &mut options.requirements)
}

fn with_nodes(text: &str) -> Result<Imported, ReadError> {
    with_table(text, |options| &mut options.node_table)
}

#[test]
fn an_edge_list_reads_the_same_however_it_is_laid_out() {
    let clean = sample("edges.csv");
    let (header, body) = clean.split_once('\n').unwrap();
    let spanish = body.replace(',', ";").replace('.', ",");
    let each_row = |change: fn(&str) -> String| clean.lines().map(change).collect::<Vec<_>>().join("\n");
    let variants = [
        body.to_owned(),
        clean.replace(',', "\t"),
        clean.replace(',', "   "),
        clean.replace(',', " , "),
        body.replace(',', " ").replace('.', ","),
        spanish.clone(),
        format!(
            "Red del norte, 2024;;\n;;\nNodo de Origen;DESTINO;Costo (US$)\n{}",
            spanish.replace("1501", "1.501,00")
        ),
        format!("sep=;\nDesde;Hasta;Distancia\n{spanish}"),
        format!("Northern network\n\n{body}"),
        format!("# a remark, with a comma\n#{header}\n{body}\n,,\n"),
        format!("here,there,weight\n{body}"),
        each_row(|row| format!("\"{}\"", row.replace(',', "\",\""))),
        each_row(|row| format!(",{row},")),
        each_row(|row| row.rsplit_once(',').map(|(ends, cost)| format!("{cost},note,{ends}")).unwrap()),
    ];
    for variant in variants {
        assert_eq!(open(&variant).instance, open(&clean).instance, "{variant}");
    }
}

#[test]
fn a_first_row_of_nodes_is_not_taken_for_a_header() {
    for text in [
        "a b\nb c\n",
        "u,v\nv,w\n",
        "1 2\n2 3\n",
        "# edges\n1 2 1\n2 3 1\n",
        "source,target,1\ntarget,x,1\n",
        "#1,#2,1\n#2,#3,1\n",
        "#7,a,1\na,b,1\n",
        "node0 node2 {}\nnode2 node1 {}\n",
    ] {
        assert_eq!(edges_of(&open(text).instance), [(0, 1, 1.0), (1, 2, 1.0)], "{text}");
    }
}

#[test]
fn a_number_that_reads_two_ways_is_settled_by_its_column_or_by_the_user() {
    let first_cost = |imported: Imported| imported.instance.edges()[0].cost;
    assert_eq!(first_cost(open("a;b;1.234\nb;c;2,5\n")), 1234.0);
    assert_eq!(first_cost(open("a;b;1.234\nb;c;2.5\n")), 1.234);
    let unclear = "a;b;1.234\nb;c;25\n";
    assert!(refusal(unclear).contains("line 1: “1.234” may have decimals or thousands"));
    for (mark, cost) in [(DecimalMark::Point, 1.234), (DecimalMark::Comma, 1234.0)] {
        let options = ImportOptions { decimal: Some(mark), ..ImportOptions::default() };
        assert_eq!(first_cost(import(unclear, &options).unwrap()), cost);
    }
    assert!(reports(&open("a;b;1,234\nb;c;25\n"), "number-assumed"));
}

#[test]
fn pairs_and_matrices_give_the_same_requirements() {
    let tables = [
        sample("pairs.csv"),
        sample("matrix.csv"),
        sample("matrix.csv").replace(',', " "),
        "MONTEVIDEO;salto;3\nRivera;Montevideo;2\nPaysandu;Rivera;1\nSalto;Montevideo;3\n".to_owned(),
        "Caminos\nr;Rivera;Salto;Paysandú;Montevideo\nMontevideo;2;3\nPaysandú;1\nSalto\nRivera\n".to_owned(),
        "0 0 3 2\n0 0 0 1\n0 0 0 0\n0 0 0 0\n".to_owned(),
    ];
    for table in tables {
        let instance = with_requirements(&table).unwrap_or_else(|error| panic!("{error}\n{table}")).instance;
        let between = |(a, b)| instance.requirements().between(NodeId::new(a), NodeId::new(b));
        assert_eq!(
            ([(0, 2), (0, 3), (1, 3)].map(between), instance.requirements().sum()),
            ([3, 2, 1], 6),
            "{table}"
        );
    }
}

#[test]
fn bad_requirements_are_refused_at_their_line() {
    let cases = [
        (
            sample("pairs.csv") + "Salto,Montevideo,2\n",
            "line 5: the requirement of Salto and Montevideo is 2 here but 3 on line 2",
        ),
        (
            sample("matrix.csv").replace("Salto,3", "Salto,1"),
            "line 4: the requirement of Salto and Montevideo",
        ),
        (sample("matrix.csv").replace("Salto,3", "Melo,3"), "line 1: this looks like a matrix"),
        (sample("pairs.csv").replace("Salto", "Melo"), "line 2: there is no node “Melo”"),
        (sample("pairs.csv").replace('2', "2.5"), "line 3: the requirement “2.5”"),
        ("Salto,Salto,2\n".to_owned(), "line 1: node “Salto” requires paths to itself"),
    ];
    for (table, expected) in cases {
        let error = with_requirements(&table).unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn a_node_table_gives_positions_and_terminals_and_exposes_misspelt_ends() {
    let table = sample("nodes.csv");
    let instance = with_nodes(&table).unwrap().instance;
    assert_eq!(instance.nodes()[2].pos, Some([-57.967, -31.383]));
    assert_eq!(instance.terminals().map(NodeId::index).collect::<Vec<_>>(), [0, 2, 3]);
    let spanish = table
        .replace(',', ";")
        .replace('.', ",")
        .replace("yes", "Sí")
        .replace("id;latitude;longitude", "Ciudad;Latitud;Longitud");
    assert_eq!(with_nodes(&spanish).unwrap().instance, instance);
    assert_eq!(with_nodes(&format!("{table}Melo,-32.4,-54.2,no\n")).unwrap().instance.nodes().len(), 5);
    let error = with_nodes(&table.replace("Salto", "Salta")).unwrap_err().to_string();
    assert!(error.starts_with("net, line 3: node “Salto” is not in"), "{error}");
}

#[test]
fn a_repeated_heading_gets_a_name_that_no_other_column_has() {
    let options =
        ImportOptions { cost: Some(CostSource::Attribute("4".to_owned())), ..ImportOptions::default() };
    let imported = import("from,to,km,km (5),km\na,b,1,2,3\nb,c,4,5,6\n", &options).unwrap();
    assert_eq!(edges_of(&imported.instance), [(0, 1, 2.0), (1, 2, 5.0)]);

    let options = ImportOptions { cost: Some(CostSource::Attribute("km (4)".to_owned())), ..options };
    let imported = import("from,to,km,km,km (4)\na,b,1,2,3\nb,c,4,5,6\n", &options).unwrap();
    assert_eq!(edges_of(&imported.instance), [(0, 1, 3.0), (1, 2, 6.0)]);
}
