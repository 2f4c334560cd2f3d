/**
 * Generated from model/project.ecore. Do not edit; see docs/projects.md.
 */
package org.argand.project.internal.model;

import org.argand.core.plot.Series;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Series Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One set of numbers in a plot.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.argand.project.internal.model.SeriesNode#getLabel <em>Label</em>}</li>
 *   <li>{@link org.argand.project.internal.model.SeriesNode#getStyle <em>Style</em>}</li>
 *   <li>{@link org.argand.project.internal.model.SeriesNode#getX <em>X</em>}</li>
 *   <li>{@link org.argand.project.internal.model.SeriesNode#getY <em>Y</em>}</li>
 *   <li>{@link org.argand.project.internal.model.SeriesNode#getZ <em>Z</em>}</li>
 * </ul>
 *
 * @see org.argand.project.internal.model.ModelPackage#getSeriesNode()
 * @model kind="class"
 * @generated
 */
public class SeriesNode extends MinimalEObjectImpl.Container implements EObject {
	/**
	 * The default value of the '{@link #getLabel() <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected static final String LABEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLabel() <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected String label = LABEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getStyle() <em>Style</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStyle()
	 * @generated
	 * @ordered
	 */
	protected static final Series.Style STYLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStyle() <em>Style</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStyle()
	 * @generated
	 * @ordered
	 */
	protected Series.Style style = STYLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final double[] X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected double[] x = X_EDEFAULT;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final double[] Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected double[] y = Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected static final double[] Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected double[] z = Z_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SeriesNode() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SERIES_NODE;
	}

	/**
	 * Returns the value of the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' attribute.
	 * @see #setLabel(String)
	 * @see org.argand.project.internal.model.ModelPackage#getSeriesNode_Label()
	 * @model required="true"
	 * @generated
	 */
	public String getLabel() {
		return label;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.SeriesNode#getLabel <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLabel the new value of the '<em>Label</em>' attribute.
	 * @see #getLabel()
	 * @generated
	 */
	public void setLabel(String newLabel) {
		String oldLabel = label;
		label = newLabel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SERIES_NODE__LABEL, oldLabel, label));
	}

	/**
	 * Returns the value of the '<em><b>Style</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Style</em>' attribute.
	 * @see #setStyle(Series.Style)
	 * @see org.argand.project.internal.model.ModelPackage#getSeriesNode_Style()
	 * @model dataType="org.argand.project.internal.model.SeriesStyle" required="true"
	 * @generated
	 */
	public Series.Style getStyle() {
		return style;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.SeriesNode#getStyle <em>Style</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newStyle the new value of the '<em>Style</em>' attribute.
	 * @see #getStyle()
	 * @generated
	 */
	public void setStyle(Series.Style newStyle) {
		Series.Style oldStyle = style;
		style = newStyle;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SERIES_NODE__STYLE, oldStyle, style));
	}

	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(double[])
	 * @see org.argand.project.internal.model.ModelPackage#getSeriesNode_X()
	 * @model dataType="org.argand.project.internal.model.Numbers" required="true"
	 * @generated
	 */
	public double[] getX() {
		return x;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.SeriesNode#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newX the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	public void setX(double[] newX) {
		double[] oldX = x;
		x = newX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SERIES_NODE__X, oldX, x));
	}

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(double[])
	 * @see org.argand.project.internal.model.ModelPackage#getSeriesNode_Y()
	 * @model dataType="org.argand.project.internal.model.Numbers" required="true"
	 * @generated
	 */
	public double[] getY() {
		return y;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.SeriesNode#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newY the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	public void setY(double[] newY) {
		double[] oldY = y;
		y = newY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SERIES_NODE__Y, oldY, y));
	}

	/**
	 * Returns the value of the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Z</em>' attribute.
	 * @see #setZ(double[])
	 * @see org.argand.project.internal.model.ModelPackage#getSeriesNode_Z()
	 * @model dataType="org.argand.project.internal.model.Numbers" required="true"
	 * @generated
	 */
	public double[] getZ() {
		return z;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.SeriesNode#getZ <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newZ the new value of the '<em>Z</em>' attribute.
	 * @see #getZ()
	 * @generated
	 */
	public void setZ(double[] newZ) {
		double[] oldZ = z;
		z = newZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SERIES_NODE__Z, oldZ, z));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.SERIES_NODE__LABEL:
				return getLabel();
			case ModelPackage.SERIES_NODE__STYLE:
				return getStyle();
			case ModelPackage.SERIES_NODE__X:
				return getX();
			case ModelPackage.SERIES_NODE__Y:
				return getY();
			case ModelPackage.SERIES_NODE__Z:
				return getZ();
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
			case ModelPackage.SERIES_NODE__LABEL:
				setLabel((String)newValue);
				return;
			case ModelPackage.SERIES_NODE__STYLE:
				setStyle((Series.Style)newValue);
				return;
			case ModelPackage.SERIES_NODE__X:
				setX((double[])newValue);
				return;
			case ModelPackage.SERIES_NODE__Y:
				setY((double[])newValue);
				return;
			case ModelPackage.SERIES_NODE__Z:
				setZ((double[])newValue);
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
			case ModelPackage.SERIES_NODE__LABEL:
				setLabel(LABEL_EDEFAULT);
				return;
			case ModelPackage.SERIES_NODE__STYLE:
				setStyle(STYLE_EDEFAULT);
				return;
			case ModelPackage.SERIES_NODE__X:
				setX(X_EDEFAULT);
				return;
			case ModelPackage.SERIES_NODE__Y:
				setY(Y_EDEFAULT);
				return;
			case ModelPackage.SERIES_NODE__Z:
				setZ(Z_EDEFAULT);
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
			case ModelPackage.SERIES_NODE__LABEL:
				return LABEL_EDEFAULT == null ? label != null : !LABEL_EDEFAULT.equals(label);
			case ModelPackage.SERIES_NODE__STYLE:
				return STYLE_EDEFAULT == null ? style != null : !STYLE_EDEFAULT.equals(style);
			case ModelPackage.SERIES_NODE__X:
				return X_EDEFAULT == null ? x != null : !X_EDEFAULT.equals(x);
			case ModelPackage.SERIES_NODE__Y:
				return Y_EDEFAULT == null ? y != null : !Y_EDEFAULT.equals(y);
			case ModelPackage.SERIES_NODE__Z:
				return Z_EDEFAULT == null ? z != null : !Z_EDEFAULT.equals(z);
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
		result.append(" (label: ");
		result.append(label);
		result.append(", style: ");
		result.append(style);
		result.append(", x: ");
		result.append(x);
		result.append(", y: ");
		result.append(y);
		result.append(", z: ");
		result.append(z);
		result.append(')');
		return result.toString();
	}

} // SeriesNode
