#pragma once

#include "core/io/sheets/entries.h"

namespace orario::sheets {

/// A cell of a cross table with what its row and its column say. Cells with the same headers, such as a subject and
/// the teacher below it, count as one with several lines.
struct BodyCell {
    Entry headers;
    Field content;
};

/// Takes cells such as "Ash 4" and "Maths / Ash" apart, and finds out what each part is.
std::vector<Entry> entriesInCells(const std::vector<BodyCell>& cells, const Layout& layout, Asker& asker);

/// Makes an entry for each class of a cell such as "7A (5), 7B (4)", where the row's hours are their sum.
std::vector<Entry> withHoursOfEachClass(std::vector<Entry> entries);

} // namespace orario::sheets
