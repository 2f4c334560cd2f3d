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
 * A representation of the model object '<em><b>Project Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The root of a project file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.argand.project.internal.model.ProjectNode#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ProjectNode#getSample <em>Sample</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ProjectNode#getDataset <em>Dataset</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ProjectNode#getCircuit <em>Circuit</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ProjectNode#getResult <em>Result</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ProjectNode#getProperty <em>Property</em>}</li>
 * </ul>
 *
 * @see org.argand.project.internal.model.ModelPackage#getProjectNode()
 * @model kind="class"
 *        extendedMetaData="name='project'"
 * @generated
 */
public class ProjectNode extends MinimalEObjectImpl.Container implements EObject {
	/**
	 * The default value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected String notes = NOTES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSample() <em>Sample</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSample()
	 * @generated
	 * @ordered
	 */
	protected EList<SampleNode> sample;

	/**
	 * The cached value of the '{@link #getDataset() <em>Dataset</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDataset()
	 * @generated
	 * @ordered
	 */
	protected EList<DatasetNode> dataset;

	/**
	 * The cached value of the '{@link #getCircuit() <em>Circuit</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCircuit()
	 * @generated
	 * @ordered
	 */
	protected EList<CircuitNode> circuit;

	/**
	 * The cached value of the '{@link #getResult() <em>Result</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResult()
	 * @generated
	 * @ordered
	 */
	protected EList<ResultNode> result;

	/**
	 * The cached value of the '{@link #getProperty() <em>Property</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProperty()
	 * @generated
	 * @ordered
	 */
	protected EList<PropertyNode> property;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProjectNode() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.PROJECT_NODE;
	}

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.argand.project.internal.model.ModelPackage#getProjectNode_Notes()
	 * @model
	 * @generated
	 */
	public String getNotes() {
		return notes;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.ProjectNode#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newNotes the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	public void setNotes(String newNotes) {
		String oldNotes = notes;
		notes = newNotes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PROJECT_NODE__NOTES, oldNotes, notes));
	}

	/**
	 * Returns the value of the '<em><b>Sample</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.SampleNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sample</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getProjectNode_Sample()
	 * @model containment="true"
	 * @generated
	 */
	public EList<SampleNode> getSample() {
		if (sample == null) {
			sample = new EObjectContainmentEList<SampleNode>(SampleNode.class, this, ModelPackage.PROJECT_NODE__SAMPLE);
		}
		return sample;
	}

	/**
	 * Returns the value of the '<em><b>Dataset</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.DatasetNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dataset</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getProjectNode_Dataset()
	 * @model containment="true"
	 * @generated
	 */
	public EList<DatasetNode> getDataset() {
		if (dataset == null) {
			dataset = new EObjectContainmentEList<DatasetNode>(DatasetNode.class, this, ModelPackage.PROJECT_NODE__DATASET);
		}
		return dataset;
	}

	/**
	 * Returns the value of the '<em><b>Circuit</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.CircuitNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Circuit</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getProjectNode_Circuit()
	 * @model containment="true"
	 * @generated
	 */
	public EList<CircuitNode> getCircuit() {
		if (circuit == null) {
			circuit = new EObjectContainmentEList<CircuitNode>(CircuitNode.class, this, ModelPackage.PROJECT_NODE__CIRCUIT);
		}
		return circuit;
	}

	/**
	 * Returns the value of the '<em><b>Result</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.ResultNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Result</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getProjectNode_Result()
	 * @model containment="true"
	 * @generated
	 */
	public EList<ResultNode> getResult() {
		if (result == null) {
			result = new EObjectContainmentEList<ResultNode>(ResultNode.class, this, ModelPackage.PROJECT_NODE__RESULT);
		}
		return result;
	}

	/**
	 * Returns the value of the '<em><b>Property</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.PropertyNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Property</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getProjectNode_Property()
	 * @model containment="true"
	 * @generated
	 */
	public EList<PropertyNode> getProperty() {
		if (property == null) {
			property = new EObjectContainmentEList<PropertyNode>(PropertyNode.class, this, ModelPackage.PROJECT_NODE__PROPERTY);
		}
		return property;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.PROJECT_NODE__SAMPLE:
				return ((InternalEList<?>)getSample()).basicRemove(otherEnd, msgs);
			case ModelPackage.PROJECT_NODE__DATASET:
				return ((InternalEList<?>)getDataset()).basicRemove(otherEnd, msgs);
			case ModelPackage.PROJECT_NODE__CIRCUIT:
				return ((InternalEList<?>)getCircuit()).basicRemove(otherEnd, msgs);
			case ModelPackage.PROJECT_NODE__RESULT:
				return ((InternalEList<?>)getResult()).basicRemove(otherEnd, msgs);
			case ModelPackage.PROJECT_NODE__PROPERTY:
				return ((InternalEList<?>)getProperty()).basicRemove(otherEnd, msgs);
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
			case ModelPackage.PROJECT_NODE__NOTES:
				return getNotes();
			case ModelPackage.PROJECT_NODE__SAMPLE:
				return getSample();
			case ModelPackage.PROJECT_NODE__DATASET:
				return getDataset();
			case ModelPackage.PROJECT_NODE__CIRCUIT:
				return getCircuit();
			case ModelPackage.PROJECT_NODE__RESULT:
				return getResult();
			case ModelPackage.PROJECT_NODE__PROPERTY:
				return getProperty();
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
			case ModelPackage.PROJECT_NODE__NOTES:
				setNotes((String)newValue);
				return;
			case ModelPackage.PROJECT_NODE__SAMPLE:
				getSample().clear();
				getSample().addAll((Collection<? extends SampleNode>)newValue);
				return;
			case ModelPackage.PROJECT_NODE__DATASET:
				getDataset().clear();
				getDataset().addAll((Collection<? extends DatasetNode>)newValue);
				return;
			case ModelPackage.PROJECT_NODE__CIRCUIT:
				getCircuit().clear();
				getCircuit().addAll((Collection<? extends CircuitNode>)newValue);
				return;
			case ModelPackage.PROJECT_NODE__RESULT:
				getResult().clear();
				getResult().addAll((Collection<? extends ResultNode>)newValue);
				return;
			case ModelPackage.PROJECT_NODE__PROPERTY:
				getProperty().clear();
				getProperty().addAll((Collection<? extends PropertyNode>)newValue);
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
			case ModelPackage.PROJECT_NODE__NOTES:
				setNotes(NOTES_EDEFAULT);
				return;
			case ModelPackage.PROJECT_NODE__SAMPLE:
				getSample().clear();
				return;
			case ModelPackage.PROJECT_NODE__DATASET:
				getDataset().clear();
				return;
			case ModelPackage.PROJECT_NODE__CIRCUIT:
				getCircuit().clear();
				return;
			case ModelPackage.PROJECT_NODE__RESULT:
				getResult().clear();
				return;
			case ModelPackage.PROJECT_NODE__PROPERTY:
				getProperty().clear();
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
			case ModelPackage.PROJECT_NODE__NOTES:
				return NOTES_EDEFAULT == null ? notes != null : !NOTES_EDEFAULT.equals(notes);
			case ModelPackage.PROJECT_NODE__SAMPLE:
				return sample != null && !sample.isEmpty();
			case ModelPackage.PROJECT_NODE__DATASET:
				return dataset != null && !dataset.isEmpty();
			case ModelPackage.PROJECT_NODE__CIRCUIT:
				return circuit != null && !circuit.isEmpty();
			case ModelPackage.PROJECT_NODE__RESULT:
				return result != null && !result.isEmpty();
			case ModelPackage.PROJECT_NODE__PROPERTY:
				return property != null && !property.isEmpty();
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
		result.append(" (notes: ");
		result.append(notes);
		result.append(')');
		return result.toString();
	}

} // ProjectNode
