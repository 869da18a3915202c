#include "core/editing/name_index.h"

namespace orario {

QString foldedName(const QString& name) {
    return name.simplified().normalized(QString::NormalizationForm_C).toCaseFolded();
}

bool isSameName(const QString& one, const QString& other) {
    return foldedName(one) == foldedName(other);
}

} // namespace orario
