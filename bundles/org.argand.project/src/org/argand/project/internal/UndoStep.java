package org.argand.project.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.argand.project.internal.model.ItemNode;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;

/** One labelled step of the undo history. Its parts take effect as they are added; one that changes nothing is left out. */
public final class UndoStep extends CompoundCommand {
    private final EditingDomain domain;
    private final Set<ItemNode> touched = new LinkedHashSet<>();
    private boolean finished;

    public UndoStep(EditingDomain domain, String label) {
        super(label);
        this.domain = domain;
    }

    public void add(EObject owner, EReference list, EObject child) {
        perform(new AddCommand(domain, owner, list, child), child instanceof ItemNode ? child : owner);
    }

    public void remove(EObject child) {
        perform(new RemoveCommand(domain, child.eContainer(), child.eContainmentFeature(), child), child);
    }

    public void set(EObject owner, EAttribute attribute, @Nullable Object value) {
        if (!Objects.equals(owner.eGet(attribute), value)) {
            perform(new SetCommand(domain, owner, attribute, value), owner);
        }
    }

    /** Makes a list equal to another. Members that are already equal stay, and so keep any unknown content. */
    public void replace(EObject owner, EReference list, List<? extends EObject> wanted) {
        List<EObject> present =
                ((List<?>) owner.eGet(list)).stream().map(EObject.class::cast).toList();
        List<EObject> members = new ArrayList<>();
        for (EObject member : wanted) {
            members.add(present.stream()
                    .filter(old -> !members.contains(old) && EcoreUtil.equals(old, member))
                    .findFirst()
                    .orElse(member));
        }
        if (!members.equals(present)) {
            present.forEach(this::remove);
            members.forEach(member -> add(owner, list, member));
        }
    }

    private void perform(Command command, EObject subject) {
        if (finished) {
            throw new IllegalStateException("an editor is valid only during its edit");
        }
        for (EObject node = subject; node != null; node = node.eContainer()) {
            if (node instanceof ItemNode item) {
                touched.add(item);
            }
        }
        if (!command.canExecute()) {
            throw new IllegalStateException("cannot execute " + command);
        }
        command.execute();
        commandList.add(command);
    }

    /** The items that this step adds, changes or removes. */
    public Set<ItemNode> touched() {
        return touched;
    }

    /** Refuses further parts. */
    public void finish() {
        finished = true;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        // The parts have already run.
    }
}
