#pragma once

#include <QString>

class QWidget;

namespace orario::ui {

/// Asks where to write a file, and before replacing one. The answer has the extension of `suggestedPath`, so that no
/// file of another kind is overwritten; it is empty if the user cancels. `kind` is such as "Web page".
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedPath, const QString& kind = {});

} // namespace orario::ui
