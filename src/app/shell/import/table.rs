//! The import dialog's preview of a table's first rows, with each column's role (source, cost…) above it.

use egui::{ComboBox, Grid, Label, RichText, ScrollArea, Ui};

use crate::app::widgets::{bold, palette};
use crate::formats::{CostSource, FileFormat, ImportOptions, Outline, find_column};

const COLUMN_WIDTH: f32 = 92.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Source,
    Target,
    Cost,
    LinkId,
    Built,
    Excluded,
    NodeId,
}

#[derive(Default)]
pub(super) struct TableRoles {
    /// The role (source or target) that the user has given to a column, and that column's index, while the
    /// other of the two roles has no column yet.
    lone_end: Option<(Role, usize)>,
}

impl TableRoles {
    pub(super) fn ui(&mut self, ui: &mut Ui, outline: &Outline, options: &mut ImportOptions) {
        let Some(table) = &outline.table else { return };
        let offered: &[Role] = match outline.interpretation.format.or(options.format) {
            Some(FileFormat::Matrix | FileFormat::Adjacency) => &[],
            Some(FileFormat::Points) => &[Role::NodeId],
            _ => &[Role::Source, Role::Target, Role::Cost, Role::LinkId, Role::Built, Role::Excluded],
        };
        let columns: Vec<_> =
            offered.iter().map(|&role| (role, self.column_of(role, outline, options))).collect();
        let role_of =
            |column: usize| columns.iter().find(|(_, found)| *found == Some(column)).map(|&(role, _)| role);
        let mut change = None;
        ScrollArea::horizontal().id_salt("table").show(ui, |ui| {
            let grid = Grid::new("rows")
                .striped(true)
                .min_col_width(40.0)
                .max_col_width(1.5 * COLUMN_WIDTH)
                .min_row_height(16.0)
                .spacing([6.0, 2.0]);
            grid.show(ui, |ui| {
                if !offered.is_empty() {
                    for (column, name) in table.names.iter().enumerate() {
                        change =
                            role_ui(ui, name, role_of(column), offered).map(|role| (column, role)).or(change);
                    }
                    ui.end_row();
                    for name in &table.names {
                        ui.add(Label::new(bold(name).size(12.5)).truncate());
                    }
                    ui.end_row();
                }
                for row in &table.rows {
                    for (column, cell) in row.iter().enumerate() {
                        let text = RichText::new(cell).size(12.5);
                        let is_used = role_of(column).is_some() || offered.len() < 2;
                        ui.add(Label::new(if is_used { text } else { text.weak() }).truncate());
                    }
                    ui.end_row();
                }
            });
            // Leave room for the horizontal scroll bar, which would otherwise cover the last row.
            ui.add_space(10.0);
        });
        if let Some((column, role)) = change {
            self.assign(column, [role_of(column), role], outline, options);
        }
    }

    fn column_of(&self, role: Role, outline: &Outline, options: &ImportOptions) -> Option<usize> {
        let read = &outline.interpretation;
        let name = match role {
            Role::Source | Role::Target => {
                if let Some((lone, column)) = self.lone_end {
                    return (lone == role).then_some(column);
                }
                &options.ends.as_ref().or(read.ends.as_ref())?[usize::from(role == Role::Target)]
            }
            Role::Cost => match options.cost.as_ref().or(read.cost.as_ref())? {
                CostSource::Attribute(name) => name,
                _ => return None,
            },
            Role::LinkId => options.link_id.as_ref().or(read.link_id.as_ref())?,
            Role::Built => options.built.as_ref()?,
            Role::Excluded => options.excluded.as_ref()?,
            Role::NodeId => options.node_id.as_ref().or(read.node_id.as_ref())?,
        };
        // If the table has no header, the importer makes up column names, so look in both lists of names.
        find_column(&read.columns, name)
            .or_else(|_| {
                find_column(&outline.table.as_ref().map_or(Vec::new(), |table| table.names.clone()), name)
            })
            .ok()
    }

    /// Changes the role (source, cost…) of the table's `column` from `old` to `new`, and updates `options`.
    fn assign(
        &mut self,
        column: usize,
        [old, new]: [Option<Role>; 2],
        outline: &Outline,
        options: &mut ImportOptions,
    ) {
        let Some(table) = &outline.table else { return };
        let name = |column: usize| table.names[column].clone();
        let mut ends = [Role::Source, Role::Target]
            .map(|end| self.column_of(end, outline, options).filter(|&end| end < table.names.len()));
        let ends_before = ends;
        match old {
            // Changing the source column to the target, or the reverse, swaps the two columns' roles.
            Some(Role::Source | Role::Target) if matches!(new, Some(Role::Source | Role::Target)) => {
                ends.reverse()
            }
            Some(Role::Source) => ends[0] = None,
            Some(Role::Target) => ends[1] = None,
            Some(Role::Cost) if new.is_none() => {
                options.cost =
                    Some(if outline.has_coordinates { CostSource::Distance } else { CostSource::Unit })
            }
            Some(Role::Cost) => options.cost = None,
            Some(Role::LinkId) => options.link_id = None,
            Some(Role::Built) => options.built = None,
            Some(Role::Excluded) => options.excluded = None,
            Some(Role::NodeId) => options.node_id = None,
            None => {}
        }
        match new {
            Some(Role::Source) => ends[0] = Some(column),
            Some(Role::Target) => ends[1] = Some(column),
            Some(Role::Cost) => options.cost = Some(CostSource::Attribute(name(column))),
            Some(Role::LinkId) => options.link_id = Some(name(column)),
            Some(Role::Built) => options.built = Some(name(column)),
            Some(Role::Excluded) => options.excluded = Some(name(column)),
            Some(Role::NodeId) => options.node_id = Some(name(column)),
            None => {}
        }
        if ends != ends_before {
            options.ends = ends[0].zip(ends[1]).map(|(source, target)| [name(source), name(target)]);
            self.lone_end = match ends {
                [Some(source), None] => Some((Role::Source, source)),
                [None, Some(target)] => Some((Role::Target, target)),
                _ => None,
            };
        }
    }

    /// Whether only one of the source and target columns is chosen, so that the preview does not yet show
    /// what the user intends.
    pub(super) fn is_half_chosen(&self) -> bool {
        self.lone_end.is_some()
    }
}

/// Shows the list of roles for one column. Returns `None` if the user changed nothing, and `Some(None)` if
/// they chose no role.
#[expect(clippy::option_option, reason = "no change differs from a change to no role")]
fn role_ui(ui: &mut Ui, heading: &str, role: Option<Role>, offered: &[Role]) -> Option<Option<Role>> {
    let shown = if role.is_some() {
        bold(role_name(role)).color(palette(ui).design)
    } else {
        RichText::new(role_name(role)).weak()
    };
    let mut chosen = role;
    let list = ComboBox::from_id_salt(heading).selected_text(shown.size(12.5)).width(COLUMN_WIDTH);
    let listed = list.show_ui(ui, |ui| {
        for option in offered.iter().copied().map(Some).chain([None]) {
            ui.selectable_value(&mut chosen, option, role_name(option));
        }
    });
    listed.response.accessible_name(t!("import-role-of", name = heading));
    (chosen != role).then_some(chosen)
}

fn role_name(role: Option<Role>) -> String {
    match role {
        Some(Role::Source) => t!("import-role-source"),
        Some(Role::Target) => t!("import-role-target"),
        Some(Role::Cost) => t!("import-role-cost"),
        Some(Role::LinkId) => t!("import-role-link-id"),
        Some(Role::Built) => t!("import-role-built"),
        Some(Role::Excluded) => t!("import-role-excluded"),
        Some(Role::NodeId) => t!("import-role-node-id"),
        None => t!("import-role-none"),
    }
}
