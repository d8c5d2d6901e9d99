#pragma once

class QTableView;

namespace mvt::ui {

/// Gives the table a menu and keys that copy it as text with tabs, which a spreadsheet pastes as cells.
void makeCopyable(QTableView& table);

} // namespace mvt::ui
