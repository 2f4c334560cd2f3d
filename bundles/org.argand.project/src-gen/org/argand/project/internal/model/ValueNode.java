/**
 * Generated from model/project.ecore. Do not edit; see docs/projects.md.
 */
package org.argand.project.internal.model;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Value Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Text, or else a number with its unit and standard error.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.argand.project.internal.model.ValueNode#getText <em>Text</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ValueNode#getNumber <em>Number</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ValueNode#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ValueNode#getStderr <em>Stderr</em>}</li>
 * </ul>
 *
 * @see org.argand.project.internal.model.ModelPackage#getValueNode()
 * @model kind="class" abstract="true"
 * @generated
 */
public abstract class ValueNode extends MinimalEObjectImpl.Container implements EObject {
	/**
	 * The default value of the '{@link #getText() <em>Text</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getText()
	 * @generated
	 * @ordered
	 */
	protected static final String TEXT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getText() <em>Text</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getText()
	 * @generated
	 * @ordered
	 */
	protected String text = TEXT_EDEFAULT;

	/**
	 * The default value of the '{@link #getNumber() <em>Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNumber()
	 * @generated
	 * @ordered
	 */
	protected static final Double NUMBER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNumber() <em>Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNumber()
	 * @generated
	 * @ordered
	 */
	protected Double number = NUMBER_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ValueNode() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.VALUE_NODE;
	}

	/**
	 * Returns the value of the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Text</em>' attribute.
	 * @see #setText(String)
	 * @see org.argand.project.internal.model.ModelPackage#getValueNode_Text()
	 * @model
	 * @generated
	 */
	public String getText() {
		return text;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.ValueNode#getText <em>Text</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newText the new value of the '<em>Text</em>' attribute.
	 * @see #getText()
	 * @generated
	 */
	public void setText(String newText) {
		String oldText = text;
		text = newText;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.VALUE_NODE__TEXT, oldText, text));
	}

	/**
	 * Returns the value of the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Number</em>' attribute.
	 * @see #setNumber(Double)
	 * @see org.argand.project.internal.model.ModelPackage#getValueNode_Number()
	 * @model
	 * @generated
	 */
	public Double getNumber() {
		return number;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.ValueNode#getNumber <em>Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newNumber the new value of the '<em>Number</em>' attribute.
	 * @see #getNumber()
	 * @generated
	 */
	public void setNumber(Double newNumber) {
		Double oldNumber = number;
		number = newNumber;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.VALUE_NODE__NUMBER, oldNumber, number));
	}

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.argand.project.internal.model.ModelPackage#getValueNode_Unit()
	 * @model
	 * @generated
	 */
	public String getUnit() {
		return unit;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.ValueNode#getUnit <em>Unit</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.VALUE_NODE__UNIT, oldUnit, unit));
	}

	/**
	 * Returns the value of the '<em><b>Stderr</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stderr</em>' attribute.
	 * @see #setStderr(Double)
	 * @see org.argand.project.internal.model.ModelPackage#getValueNode_Stderr()
	 * @model
	 * @generated
	 */
	public Double getStderr() {
		return stderr;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.ValueNode#getStderr <em>Stderr</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.VALUE_NODE__STDERR, oldStderr, stderr));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.VALUE_NODE__TEXT:
				return getText();
			case ModelPackage.VALUE_NODE__NUMBER:
				return getNumber();
			case ModelPackage.VALUE_NODE__UNIT:
				return getUnit();
			case ModelPackage.VALUE_NODE__STDERR:
				return getStderr();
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
			case ModelPackage.VALUE_NODE__TEXT:
				setText((String)newValue);
				return;
			case ModelPackage.VALUE_NODE__NUMBER:
				setNumber((Double)newValue);
				return;
			case ModelPackage.VALUE_NODE__UNIT:
				setUnit((String)newValue);
				return;
			case ModelPackage.VALUE_NODE__STDERR:
				setStderr((Double)newValue);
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
			case ModelPackage.VALUE_NODE__TEXT:
				setText(TEXT_EDEFAULT);
				return;
			case ModelPackage.VALUE_NODE__NUMBER:
				setNumber(NUMBER_EDEFAULT);
				return;
			case ModelPackage.VALUE_NODE__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case ModelPackage.VALUE_NODE__STDERR:
				setStderr(STDERR_EDEFAULT);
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
			case ModelPackage.VALUE_NODE__TEXT:
				return TEXT_EDEFAULT == null ? text != null : !TEXT_EDEFAULT.equals(text);
			case ModelPackage.VALUE_NODE__NUMBER:
				return NUMBER_EDEFAULT == null ? number != null : !NUMBER_EDEFAULT.equals(number);
			case ModelPackage.VALUE_NODE__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case ModelPackage.VALUE_NODE__STDERR:
				return STDERR_EDEFAULT == null ? stderr != null : !STDERR_EDEFAULT.equals(stderr);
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
		result.append(" (text: ");
		result.append(text);
		result.append(", number: ");
		result.append(number);
		result.append(", unit: ");
		result.append(unit);
		result.append(", stderr: ");
		result.append(stderr);
		result.append(')');
		return result.toString();
	}

} // ValueNode
