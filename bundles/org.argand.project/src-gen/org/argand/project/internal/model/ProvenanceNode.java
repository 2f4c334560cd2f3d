/**
 * Generated from model/project.ecore. Do not edit; see docs/projects.md.
 */
package org.argand.project.internal.model;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Provenance Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What made a result: enough to run it again.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.argand.project.internal.model.ProvenanceNode#getWorkflow <em>Workflow</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ProvenanceNode#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ProvenanceNode#getSetting <em>Setting</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ProvenanceNode#getSource <em>Source</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ProvenanceNode#getVersion <em>Version</em>}</li>
 * </ul>
 *
 * @see org.argand.project.internal.model.ModelPackage#getProvenanceNode()
 * @model kind="class"
 * @generated
 */
public class ProvenanceNode extends MinimalEObjectImpl.Container implements EObject {
	/**
	 * The default value of the '{@link #getWorkflow() <em>Workflow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWorkflow()
	 * @generated
	 * @ordered
	 */
	protected static final String WORKFLOW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWorkflow() <em>Workflow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWorkflow()
	 * @generated
	 * @ordered
	 */
	protected String workflow = WORKFLOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final long SEED_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected long seed = SEED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSetting() <em>Setting</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSetting()
	 * @generated
	 * @ordered
	 */
	protected EList<PropertyNode> setting;

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected EList<SourceNode> source;

	/**
	 * The cached value of the '{@link #getVersion() <em>Version</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVersion()
	 * @generated
	 * @ordered
	 */
	protected EList<PropertyNode> version;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProvenanceNode() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.PROVENANCE_NODE;
	}

	/**
	 * Returns the value of the '<em><b>Workflow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Workflow</em>' attribute.
	 * @see #setWorkflow(String)
	 * @see org.argand.project.internal.model.ModelPackage#getProvenanceNode_Workflow()
	 * @model required="true"
	 * @generated
	 */
	public String getWorkflow() {
		return workflow;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.ProvenanceNode#getWorkflow <em>Workflow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newWorkflow the new value of the '<em>Workflow</em>' attribute.
	 * @see #getWorkflow()
	 * @generated
	 */
	public void setWorkflow(String newWorkflow) {
		String oldWorkflow = workflow;
		workflow = newWorkflow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PROVENANCE_NODE__WORKFLOW, oldWorkflow, workflow));
	}

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.argand.project.internal.model.ModelPackage#getProvenanceNode_Seed()
	 * @model
	 * @generated
	 */
	public long getSeed() {
		return seed;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.ProvenanceNode#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSeed the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	public void setSeed(long newSeed) {
		long oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PROVENANCE_NODE__SEED, oldSeed, seed));
	}

	/**
	 * Returns the value of the '<em><b>Setting</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.PropertyNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Setting</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getProvenanceNode_Setting()
	 * @model containment="true"
	 * @generated
	 */
	public EList<PropertyNode> getSetting() {
		if (setting == null) {
			setting = new EObjectContainmentEList<PropertyNode>(PropertyNode.class, this, ModelPackage.PROVENANCE_NODE__SETTING);
		}
		return setting;
	}

	/**
	 * Returns the value of the '<em><b>Source</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.SourceNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Source</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getProvenanceNode_Source()
	 * @model containment="true"
	 * @generated
	 */
	public EList<SourceNode> getSource() {
		if (source == null) {
			source = new EObjectContainmentEList<SourceNode>(SourceNode.class, this, ModelPackage.PROVENANCE_NODE__SOURCE);
		}
		return source;
	}

	/**
	 * Returns the value of the '<em><b>Version</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.PropertyNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Version</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getProvenanceNode_Version()
	 * @model containment="true"
	 * @generated
	 */
	public EList<PropertyNode> getVersion() {
		if (version == null) {
			version = new EObjectContainmentEList<PropertyNode>(PropertyNode.class, this, ModelPackage.PROVENANCE_NODE__VERSION);
		}
		return version;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.PROVENANCE_NODE__SETTING:
				return ((InternalEList<?>)getSetting()).basicRemove(otherEnd, msgs);
			case ModelPackage.PROVENANCE_NODE__SOURCE:
				return ((InternalEList<?>)getSource()).basicRemove(otherEnd, msgs);
			case ModelPackage.PROVENANCE_NODE__VERSION:
				return ((InternalEList<?>)getVersion()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.PROVENANCE_NODE__WORKFLOW:
				return getWorkflow();
			case ModelPackage.PROVENANCE_NODE__SEED:
				return getSeed();
			case ModelPackage.PROVENANCE_NODE__SETTING:
				return getSetting();
			case ModelPackage.PROVENANCE_NODE__SOURCE:
				return getSource();
			case ModelPackage.PROVENANCE_NODE__VERSION:
				return getVersion();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.PROVENANCE_NODE__WORKFLOW:
				setWorkflow((String)newValue);
				return;
			case ModelPackage.PROVENANCE_NODE__SEED:
				setSeed((Long)newValue);
				return;
			case ModelPackage.PROVENANCE_NODE__SETTING:
				getSetting().clear();
				getSetting().addAll((Collection<? extends PropertyNode>)newValue);
				return;
			case ModelPackage.PROVENANCE_NODE__SOURCE:
				getSource().clear();
				getSource().addAll((Collection<? extends SourceNode>)newValue);
				return;
			case ModelPackage.PROVENANCE_NODE__VERSION:
				getVersion().clear();
				getVersion().addAll((Collection<? extends PropertyNode>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.PROVENANCE_NODE__WORKFLOW:
				setWorkflow(WORKFLOW_EDEFAULT);
				return;
			case ModelPackage.PROVENANCE_NODE__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case ModelPackage.PROVENANCE_NODE__SETTING:
				getSetting().clear();
				return;
			case ModelPackage.PROVENANCE_NODE__SOURCE:
				getSource().clear();
				return;
			case ModelPackage.PROVENANCE_NODE__VERSION:
				getVersion().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.PROVENANCE_NODE__WORKFLOW:
				return WORKFLOW_EDEFAULT == null ? workflow != null : !WORKFLOW_EDEFAULT.equals(workflow);
			case ModelPackage.PROVENANCE_NODE__SEED:
				return seed != SEED_EDEFAULT;
			case ModelPackage.PROVENANCE_NODE__SETTING:
				return setting != null && !setting.isEmpty();
			case ModelPackage.PROVENANCE_NODE__SOURCE:
				return source != null && !source.isEmpty();
			case ModelPackage.PROVENANCE_NODE__VERSION:
				return version != null && !version.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (workflow: ");
		result.append(workflow);
		result.append(", seed: ");
		result.append(seed);
		result.append(')');
		return result.toString();
	}

} // ProvenanceNode
