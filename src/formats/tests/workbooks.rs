//! Workbooks. The samples have the sheets Notes, Sites, Demands and Fibre, each under a title.

use std::io::{Cursor, Write};

use zip::write::{SimpleFileOptions, ZipWriter};

use super::*;
use crate::problem::Coordinates;

pub(super) fn workbook(extension: &str) -> Vec<u8> {
    std::fs::read(sample_path("../workbooks/network").with_extension(extension)).unwrap()
}

pub(super) fn archive(name: &str, parts: impl Iterator<Item = impl AsRef<[u8]>>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    parts.for_each(|part| archive.write_all(part.as_ref()).unwrap());
    archive.finish().unwrap().into_inner()
}

#[test]
fn links_and_nodes_are_found_on_their_sheets() {
    for extension in ["xlsx", "xls", "ods"] {
        let imported = open(workbook(extension));
        let instance = &imported.instance;
        assert_eq!(edges_of(instance), [(0, 1, 378.125), (1, 2, 118.0), (2, 0, 1496.5)], "{extension}");
        assert_eq!(
            (instance.coordinates(), instance.nodes()[1].pos),
            (Coordinates::Geographic, Some([-58.076, -32.321]))
        );
        assert!(reports(&imported, "sheets-skipped") && instance.nodes().len() == 3);
    }
}

#[test]
fn a_sheet_can_be_chosen() {
    let with = |name: &str| {
        import(workbook("xlsx"), &ImportOptions { sheet: Some(name.to_owned()), ..ImportOptions::default() })
    };
    assert_eq!(with("demands").unwrap().instance.edges().len(), 1);
    assert!(with("Links").unwrap_err().to_string().contains("Notes, Sites, Demands, Fibre"));
}

#[test]
fn a_workbook_that_unpacks_beyond_the_limits_is_refused() {
    let megabyte = vec![b' '; 1 << 20];
    assert!(
        refusal(archive("xl/sharedStrings.xml", std::iter::repeat_n(&megabyte, 257))).contains("unpacked")
    );
    let repeated = r#"<a><table:table><table:table-row table:number-rows-repeated="1000000">
        <table:table-cell office:value-type="float" table:number-columns-repeated="90"/></table:table-row></table:table></a>"#;
    assert!(refusal(archive("content.xml", [repeated].into_iter())).contains("more cells"));
}

#[test]
fn a_workbook_cut_short_is_refused() {
    for bytes in ["xlsx", "xls", "ods"].map(workbook) {
        for length in (8..bytes.len() / 2).step_by(97) {
            assert!(import(&bytes[..length], &ImportOptions::default()).is_err());
        }
    }
}

#[test]
fn hidden_columns_are_found_in_whatever_order_the_sheet_lists_them() {
    let bytes = std::fs::read(sample_path("../faults/hidden-cost.xlsx")).unwrap();
    let mut original = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut changed = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..original.len() {
        let part = original.by_index(index).unwrap();
        changed.start_file(part.name().unwrap().to_string(), SimpleFileOptions::default()).unwrap();
        let later_columns_first =
            r#"<cols><col min="9" max="9" hidden="1"/><col min="8" max="8" hidden="1"/>"#;
        let text = std::io::read_to_string(part).unwrap().replace("<cols>", later_columns_first);
        changed.write_all(text.as_bytes()).unwrap();
    }
    let report = open(changed.finish().unwrap().into_inner()).report;
    assert!(report.iter().any(|message| message.to_string().contains("“cost”, which is hidden")));
}
