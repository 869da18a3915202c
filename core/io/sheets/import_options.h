#pragma once

#include "core/model/school.h"

namespace orario::sheets {

/// Empty fields are guessed.
struct ImportOptions {
    /// A name or a number from 1.
    QString sheet;
    /// For withNamedColumns().
    QString columns;
    QByteArray encoding;
    /// The school to add to, rather than a new one.
    std::optional<School> into;
    /// The week of a new school.
    std::optional<int> days;
    std::optional<int> periods;
};

} // namespace orario::sheets
