#include "study/rules/missing_parts.h"

static void doubt_within(Audit *audit, const Node *parent)
{
    EACH_CHILD(node, parent) {
        if (node_flag(node, "missing"))
            AUDIT_DOUBT(audit, "part-missing", node, "finding.part-missing",
                        JOIN(audit->arena, plain(" "), plain(node_code(node, "id")), node_text(node, "part"),
                             node_text(node, "name")));
        doubt_within(audit, node);
    }
}

void doubt_missing_parts(Audit *audit)
{
    doubt_within(audit, node_child(audit->inventory->root, "raw-materials"));
}
