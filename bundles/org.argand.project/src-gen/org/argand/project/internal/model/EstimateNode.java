/**
 * Generated from model/project.ecore. Do not edit; see docs/projects.md.
 */
package org.argand.project.internal.model;

import org.argand.core.circuit.FittedCircuit;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Estimate Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A fitted parameter.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.argand.project.internal.model.EstimateNode#getName <em>Name</em>}</li>
 *   <li>{@link org.argand.project.internal.model.EstimateNode#getAlias <em>Alias</em>}</li>
 *   <li>{@link org.argand.project.internal.model.EstimateNode#getValue <em>Value</em>}</li>
 *   <li>{@link org.argand.project.internal.model.EstimateNode#getStderr <em>Stderr</em>}</li>
 *   <li>{@link org.argand.project.internal.model.EstimateNode#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.argand.project.internal.model.EstimateNode#getStatus <em>Status</em>}</li>
 * </ul>
 *
 * @see org.argand.project.internal.model.ModelPackage#getEstimateNode()
 * @model kind="class"
 * @generated
 */
public class EstimateNode extends MinimalEObjectImpl.Container implements EObject {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getAlias() <em>Alias</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlias()
	 * @generated
	 * @ordered
	 */
	protected static final String ALIAS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAlias() <em>Alias</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlias()
	 * @generated
	 * @ordered
	 */
	protected String alias = ALIAS_EDEFAULT;

	/**
	 * The default value of the '{@link #getValue() <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected static final Double VALUE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getValue() <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected Double value = VALUE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStderr() <em>Stderr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStderr()
	 * @generated
	 * @ordered
	 */
	protected static final Double STDERR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStderr() <em>Stderr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStderr()
	 * @generated
	 * @ordered
	 */
	protected Double stderr = STDERR_EDEFAULT;

	/**
	 * The default value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected String unit = UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getStatus() <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStatus()
	 * @generated
	 * @ordered
	 */
	protected static final FittedCircuit.Status STATUS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStatus() <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStatus()
	 * @generated
	 * @ordered
	 */
	protected FittedCircuit.Status status = STATUS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected EstimateNode() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.ESTIMATE_NODE;
	}

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.argand.project.internal.model.ModelPackage#getEstimateNode_Name()
	 * @model required="true"
	 * @generated
	 */
	public String getName() {
		return name;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.EstimateNode#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newName the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ESTIMATE_NODE__NAME, oldName, name));
	}

	/**
	 * Returns the value of the '<em><b>Alias</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Alias</em>' attribute.
	 * @see #setAlias(String)
	 * @see org.argand.project.internal.model.ModelPackage#getEstimateNode_Alias()
	 * @model
	 * @generated
	 */
	public String getAlias() {
		return alias;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.EstimateNode#getAlias <em>Alias</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAlias the new value of the '<em>Alias</em>' attribute.
	 * @see #getAlias()
	 * @generated
	 */
	public void setAlias(String newAlias) {
		String oldAlias = alias;
		alias = newAlias;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ESTIMATE_NODE__ALIAS, oldAlias, alias));
	}

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(Double)
	 * @see org.argand.project.internal.model.ModelPackage#getEstimateNode_Value()
	 * @model required="true"
	 * @generated
	 */
	public Double getValue() {
		return value;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.EstimateNode#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newValue the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	public void setValue(Double newValue) {
		Double oldValue = value;
		value = newValue;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ESTIMATE_NODE__VALUE, oldValue, value));
	}

	/**
	 * Returns the value of the '<em><b>Stderr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stderr</em>' attribute.
	 * @see #setStderr(Double)
	 * @see org.argand.project.internal.model.ModelPackage#getEstimateNode_Stderr()
	 * @model required="true"
	 * @generated
	 */
	public Double getStderr() {
		return stderr;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.EstimateNode#getStderr <em>Stderr</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newStderr the new value of the '<em>Stderr</em>' attribute.
	 * @see #getStderr()
	 * @generated
	 */
	public void setStderr(Double newStderr) {
		Double oldStderr = stderr;
		stderr = newStderr;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ESTIMATE_NODE__STDERR, oldStderr, stderr));
	}

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.argand.project.internal.model.ModelPackage#getEstimateNode_Unit()
	 * @model required="true"
	 * @generated
	 */
	public String getUnit() {
		return unit;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.EstimateNode#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newUnit the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	public void setUnit(String newUnit) {
		String oldUnit = unit;
		unit = newUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ESTIMATE_NODE__UNIT, oldUnit, unit));
	}

	/**
	 * Returns the value of the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Status</em>' attribute.
	 * @see #setStatus(FittedCircuit.Status)
	 * @see org.argand.project.internal.model.ModelPackage#getEstimateNode_Status()
	 * @model dataType="org.argand.project.internal.model.EstimateStatus" required="true"
	 * @generated
	 */
	public FittedCircuit.Status getStatus() {
		return status;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.EstimateNode#getStatus <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newStatus the new value of the '<em>Status</em>' attribute.
	 * @see #getStatus()
	 * @generated
	 */
	public void setStatus(FittedCircuit.Status newStatus) {
		FittedCircuit.Status oldStatus = status;
		status = newStatus;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ESTIMATE_NODE__STATUS, oldStatus, status));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.ESTIMATE_NODE__NAME:
				return getName();
			case ModelPackage.ESTIMATE_NODE__ALIAS:
				return getAlias();
			case ModelPackage.ESTIMATE_NODE__VALUE:
				return getValue();
			case ModelPackage.ESTIMATE_NODE__STDERR:
				return getStderr();
			case ModelPackage.ESTIMATE_NODE__UNIT:
				return getUnit();
			case ModelPackage.ESTIMATE_NODE__STATUS:
				return getStatus();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.ESTIMATE_NODE__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.ESTIMATE_NODE__ALIAS:
				setAlias((String)newValue);
				return;
			case ModelPackage.ESTIMATE_NODE__VALUE:
				setValue((Double)newValue);
				return;
			case ModelPackage.ESTIMATE_NODE__STDERR:
				setStderr((Double)newValue);
				return;
			case ModelPackage.ESTIMATE_NODE__UNIT:
				setUnit((String)newValue);
				return;
			case ModelPackage.ESTIMATE_NODE__STATUS:
				setStatus((FittedCircuit.Status)newValue);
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
			case ModelPackage.ESTIMATE_NODE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.ESTIMATE_NODE__ALIAS:
				setAlias(ALIAS_EDEFAULT);
				return;
			case ModelPackage.ESTIMATE_NODE__VALUE:
				setValue(VALUE_EDEFAULT);
				return;
			case ModelPackage.ESTIMATE_NODE__STDERR:
				setStderr(STDERR_EDEFAULT);
				return;
			case ModelPackage.ESTIMATE_NODE__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case ModelPackage.ESTIMATE_NODE__STATUS:
				setStatus(STATUS_EDEFAULT);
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
			case ModelPackage.ESTIMATE_NODE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.ESTIMATE_NODE__ALIAS:
				return ALIAS_EDEFAULT == null ? alias != null : !ALIAS_EDEFAULT.equals(alias);
			case ModelPackage.ESTIMATE_NODE__VALUE:
				return VALUE_EDEFAULT == null ? value != null : !VALUE_EDEFAULT.equals(value);
			case ModelPackage.ESTIMATE_NODE__STDERR:
				return STDERR_EDEFAULT == null ? stderr != null : !STDERR_EDEFAULT.equals(stderr);
			case ModelPackage.ESTIMATE_NODE__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case ModelPackage.ESTIMATE_NODE__STATUS:
				return STATUS_EDEFAULT == null ? status != null : !STATUS_EDEFAULT.equals(status);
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
		result.append(" (name: ");
		result.append(name);
		result.append(", alias: ");
		result.append(alias);
		result.append(", value: ");
		result.append(value);
		result.append(", stderr: ");
		result.append(stderr);
		result.append(", unit: ");
		result.append(unit);
		result.append(", status: ");
		result.append(status);
		result.append(')');
		return result.toString();
	}

} // EstimateNode
