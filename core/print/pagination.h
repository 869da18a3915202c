#pragma once

#include "core/print/type_setter.h"

#include <QSizeF>

namespace orario::print {

/// Between text and the lines around it.
constexpr double cellPadding = 1.5;

/// The rows or the columns that a page has of a table, by their numbers, and their heights or widths.
using Tracks = std::map<int, double>;

/// The part of a table that is on one page. Its head rows and its first column are on every page.
struct TablePart {
    Tracks rows;
    Tracks columns;
    TextStyle style;
    /// The positions in the table of the boxes that reach onto the page.
    std::vector<std::size_t> boxes;
};

/// The style of one box: headings have theirs, and parallel lessons sit closer.
TextStyle styleOf(const publishing::Box& box, publishing::Table::Shape shape, TextStyle style);

/// In the largest type that takes no more pages than the smallest would.
std::vector<TablePart> paginate(const publishing::Table& table, QSizeF space, const TypeSetter& setter);

} // namespace orario::print
