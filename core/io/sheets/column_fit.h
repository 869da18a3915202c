#pragma once

#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/role.h"
#include "core/io/sheets/vocabulary.h"
#include "core/model/lists.h"

#include <QSet>

namespace orario::sheets {

/// A column's header and a sample of its cells.
struct Column {
    int position = 0;
    Meanings header;
    /// One for each sampled row, and the same without the empty ones.
    QStringList cells;
    QStringList values;

    [[nodiscard]] double says(Meaning meaning) const { return header.contains(meaning) ? header.at(meaning) : 0; }
    [[nodiscard]] double filled() const {
        return shareOf(cells, [](const QString& cell) { return !cell.isEmpty(); });
    }
    [[nodiscard]] int distinct() const { return countOf(QSet<QString>(values.begin(), values.end())); }
    [[nodiscard]] double numeric() const {
        return shareOf(values, [](const QString& cell) { return looksLikeHours(cell) || isSpreadsheetError(cell); });
    }
    [[nodiscard]] double above(double limit) const {
        return shareOf(values, [&](const QString& cell) { return numberIn(cell).value_or(0) > limit; });
    }
    /// 1, 2, 3... down the sheet.
    [[nodiscard]] bool countsRows() const {
        int steps = 0;
        for (qsizetype row = 1; row < values.size(); ++row)
            steps += numberIn(values[row]) == numberIn(values[row - 1]).value_or(-2) + 1 ? 1 : 0;
        return steps >= 3 && steps * 10 >= (countOf(values) - 1) * 8;
    }
};

/// Whether equal cells of `one` always stand beside equal cells of `other`.
bool determines(const Column& one, const Column& other);
int distinctPairs(const Column& one, const Column& other);

double fitAsHours(const Column& column);
/// How well the cells suit the role, around 1.
double fitOf(const Column& column, Role role);

} // namespace orario::sheets
