#pragma once

#include <QJsonDocument>
#include <QJsonObject>

namespace orario::cli {

inline QString jsonLine(const QJsonObject& object) {
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

} // namespace orario::cli
