#include "ui/window_style.h"

#include "ui/style/colours.h"

#include <QAbstractButton>
#include <QAbstractScrollArea>
#include <QApplication>
#include <QPainter>
#include <QStyleOption>

namespace orario::ui {
namespace {

void drawOutlineWithin(QPainter& painter, const QRect& area, const QColor& colour, double width, double radius) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, width));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(area).adjusted(width / 2, width / 2, -width / 2, -width / 2), radius, radius);
    painter.restore();
}

bool hasKeyboardFocus(const QStyleOption& option) {
    return option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

} // namespace

int WindowStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                           QStyleHintReturn* data) const {
    // An underlined Arabic letter loses the dots that tell it from others.
    if (hint == SH_UnderlineShortcut && QApplication::isRightToLeft())
        return 0;
    // Scrolling a form would change whichever choice passed under the mouse.
    if (hint == SH_ComboBox_AllowWheelScrolling)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, data);
}

void WindowStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    const QPalette& palette = option->palette;
    const bool isTickBox = element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck;
    if (isTickBox && isDark(palette))
        drawOutlineWithin(*painter, option->rect, mutedText(palette), 1, 0);
    else if (element == PE_FrameFocusRect && hasKeyboardFocus(*option) &&
             qobject_cast<const QAbstractButton*>(widget) != nullptr)
        drawOutlineWithin(*painter, option->rect, accentColour(palette), 1.5, 2);
}

void WindowStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    // From the right, Qt 6.4 pushes the text of a button that has an icon to its edge, or over it.
    if (element == CE_PushButtonLabel && button != nullptr && button->direction == Qt::RightToLeft &&
        !button->text.isEmpty()) {
        QStyleOptionButton plain = *button;
        plain.icon = {};
        QProxyStyle::drawControl(element, &plain, painter, widget);
        return;
    }
    QProxyStyle::drawControl(element, option, painter, widget);
    if (element == CE_PushButton && hasKeyboardFocus(*option))
        drawOutlineWithin(*painter, option->rect, accentColour(option->palette), 1.5, 3);
    // A table with the focus gets a frame, since its selection looks the same without the focus.
    else if (element == CE_ShapedFrame && option->state.testFlag(State_HasFocus) &&
             qobject_cast<const QAbstractScrollArea*>(widget) != nullptr && !widget->isWindow())
        drawOutlineWithin(*painter, option->rect, accentColour(option->palette), 1, 0);
}

} // namespace orario::ui
