#pragma once

#include <QString>

/// Users' text for the places where Qt would otherwise read something into it.
namespace orario::ui {

/// Tool tips guess at markup, and a name may look like some.
inline QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

/// In a window's title, [*] is where the mark for unsaved changes goes.
inline QString plainTitle(QString text) {
    return text.replace("[*]", "[*][*]");
}

} // namespace orario::ui
