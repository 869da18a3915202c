#pragma once

#include <QHash>
#include <QSet>
#include <QStringList>

/// Users' text, made fit for places that cannot hold just any.
namespace orario::publishing {

/// Line ends and control characters become spaces.
QString oneLine(const QString& text);
/// "Ash, Birch", cut short only when it is too long to read.
QString listLine(const QStringList& names);

/// A name that every common file system takes, without an extension. Empty if nothing is left.
QString fileNameFrom(const QString& text);
/// The same for a sheet of a workbook.
QString sheetNameFrom(const QString& text);

/// Makes a second "Smith" or "SMITH" "Smith (2)".
class DistinctNames {
public:
    explicit DistinctNames(QString (*makeSafe)(const QString&)) : makeSafe_(makeSafe) {}

    /// `fallback` stands in for a name of which nothing is left.
    QString take(const QString& name, const QString& fallback);

private:
    QString (*makeSafe_)(const QString&);
    QSet<QString> taken_;
    /// How many numbers each name has used up, so that none is tried twice.
    QHash<QString, int> repeats_;
};

} // namespace orario::publishing
