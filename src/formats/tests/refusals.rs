//! Bad input is refused with its file, line and cause.

use super::*;

#[test]
fn a_damaged_sample_is_refused_at_the_damage() {
    #[rustfmt::skip]
    let cases = [
        ("tree.stp", "E 2 3 118", "E 2 3 -118", "line 11: the cost is -118"),
        ("tree.stp", "E 2 3 118", "E 2 3 inf", "line 11: the cost is inf"),
        ("tree.stp", "E 2 3 118", "E 2 9 118", "line 11: there is no node “9”"),
        ("tree.stp", "E 2 3 118", "E 2 3", "line 11: expected “E node node cost”"),
        ("tree.stp", "E 2 3 118", "A 2 3 118", "line 11: this is a directed problem"),
        ("tree.stp", "Edges 5", "Edges 6", "line 9: “Edges” calls for 6, but the file has 5"),
        ("tree.stp", "Edges 5", "Edges 99999999999", "line 9: more edges than the limit"),
        ("tree.stp", "Nodes 4", "Nodes 200000", "line 8: the file declares 200000 nodes"),
        ("tree.stp", "Terminals 3", "Terminals 2", "line 18: “Terminals” calls for 2"),
        ("forest.stp", "Terminals 4", "Terminals 2", "line 13: this is a prize-collecting"),
        ("orlib.txt", " 3\n 1 3 4", " 3\n 1 3", "line 8: the file ends before"),
        ("orlib.txt", " 3\n 1 3 4", " 2\n 1 3 4", "line 8: there are more numbers"),
        ("networkx.json", "118", "-1", "line 7: the cost is -1"),
        ("networkx.json", "118", "Infinity", "line 7: the cost is Infinity"),
        ("networkx.json", "\"weight\": 118, ", "", "line 7: the edge Paysandú–(1, 1) has no “weight”"),
        ("networkx.json", "118, \"source\": [0, 1]", "118, \"source\": 7", "line 7: there is no node “7”"),
        ("networkx.json", "118,", "118", "line 7: invalid JSON at column 20"),
        ("networkx.json", "{\"id\": [1, 0]}", "{\"id\": [1, 1]}", "line 12: two nodes have the id"),
        ("format-1.json", "\"format\": 1", "\"format\": 3", "line 5: the file has format 3"),
        ("zoo.gml", "target 3", "target 8", "line 11: there is no node “8”"),
        ("zoo.gml", "-30.905", "-130.905", "line 8: Latitude is -130.905"),
        ("zoo.gml", "Gb/s\"", "Gb/s", "line 13: a quotation mark opens here"),
        ("yed.graphml", "1501", "NaN", "line 20: the edge"),
        ("yed.graphml", "<node id=\"n3\"/>", "<hyperedge/>", "line 16: hyperedges"),
        ("yed.graphml", "<graphml ", "<!DOCTYPE x [<!ENTITY a \"b\">]><graphml ", "line 2: the file defines its own XML entities"),
        ("sndlib.txt", "( Salto Rivera )", "( Salto Melo )", "line 14: there is no node “Melo”"),
        ("sndlib.xml", "</links>", "</nodes>", "line 27: invalid XML"),
        ("points.tsp", "DIMENSION : 3", "DIMENSION : 4", "line 5: “DIMENSION” calls for 4"),
        ("points.tsp", "DIMENSION : 3", "DIMENSION : 85900", "line 3: more edges than the limit"),
        ("points.tsp", "TSP", "ATSP", "line 2: this is a directed problem"),
        ("edges.csv", "118", "11,8", "line 3: this row has 4 cells"),
        ("edges.csv", "118", "n/a", "line 3: the edge Paysandú–Salto has no"),
        ("edges.csv", "118", "far", "line 3: “far” is not a number"),
        ("edges.csv", "Salto,118", "\"Salto,118", "line 3: a quotation mark opens here"),
    ];
    for (name, good, bad, expected) in cases {
        let error = refusal(sample(name).replacen(good, bad, 1));
        assert!(error.starts_with(&format!("net, {expected}")), "{name}: {error}");
    }
}

#[test]
fn other_kinds_of_file_are_named() {
    let cases: [(&[u8], &str); 10] = [
        (b" \n", "empty"),
        (b"ISO-10303-21;\nHEADER;\n", "CAD"),
        (b"PK\x03\x04", "workbook"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (b"a,b\n\xc3\xb1,\xff\n", "line 2: the text is not valid UTF-8"),
        (b"graph G {\n a -- b\n}\n", "DOT"),
        (b"%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 5\n", "Matrix Market"),
        (b"Dear reader, this is just a letter, and no more.\n", "no format that Hormiga knows"),
        (b"# a\nb 3\nc 9.5\n# b\nc 4\n", "LGL"),
        (br#"{"format": 1, "cost": 3, "edges": []}"#, "a design"),
    ];
    for (bytes, expected) in cases {
        assert!(refusal(bytes).contains(expected), "{}", refusal(bytes));
    }
}

#[test]
fn a_file_cut_anywhere_in_its_graph_is_refused() {
    let ends = [
        ("format-1.json", "\n}"),
        ("yed.graphml", "</graphml"),
        ("zoo.gml", "\n]"),
        ("forest.stp", "\nEND"),
        ("sndlib.xml", "</network"),
        ("sndlib.txt", "\n)\n\nDEMANDS"),
        ("points.tsp", " 1\nEOF"),
    ];
    for (name, end) in ends {
        let text = sample(name);
        for length in 0..=text.rfind(end).unwrap() {
            let source = Source::from_bytes(Path::new(name), &text.as_bytes()[..length]);
            assert!(
                source.unwrap().import(&ImportOptions::default()).is_err(),
                "{name} cut to {length} bytes"
            );
        }
    }
}

#[test]
fn deep_nesting_is_refused_before_it_exhausts_the_stack() {
    for (start, level) in
        [("{\"nodes\": [", "["), ("graph [ ", "a [ "), ("<graphml><graph>", "<node id=\"a\"><graph>")]
    {
        assert!(refusal(start.to_owned() + &level.repeat(100_000)).contains("nested deeper"), "{start}");
    }
}

#[test]
fn a_file_over_the_size_limit_is_refused_unread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len((256 << 20) + 1).unwrap();
    assert!(Source::read(file.path()).unwrap_err().to_string().contains("256 MiB"));
}
