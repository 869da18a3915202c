#pragma once

class QWidget;

namespace orario::ui {

/// Makes Tab visit the controls within `root` in the order of its layouts. Qt puts a control that is made later at the
/// end of the whole window. Only `root` itself may pass its focus to a child: Tab would go round and round another.
void orderTabs(QWidget& root);

} // namespace orario::ui
