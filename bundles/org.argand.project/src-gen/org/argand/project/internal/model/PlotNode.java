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
 * A representation of the model object '<em><b>Plot Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A plot as data.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.argand.project.internal.model.PlotNode#getId <em>Id</em>}</li>
 *   <li>{@link org.argand.project.internal.model.PlotNode#getTitle <em>Title</em>}</li>
 *   <li>{@link org.argand.project.internal.model.PlotNode#isEqualScales <em>Equal Scales</em>}</li>
 *   <li>{@link org.argand.project.internal.model.PlotNode#getX <em>X</em>}</li>
 *   <li>{@link org.argand.project.internal.model.PlotNode#getY <em>Y</em>}</li>
 *   <li>{@link org.argand.project.internal.model.PlotNode#getSeries <em>Series</em>}</li>
 * </ul>
 *
 * @see org.argand.project.internal.model.ModelPackage#getPlotNode()
 * @model kind="class"
 * @generated
 */
public class PlotNode extends MinimalEObjectImpl.Container implements EObject {
	/**
	 * The default value of the '{@link #getId() <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getId()
	 * @generated
	 * @ordered
	 */
	protected static final String ID_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getId() <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getId()
	 * @generated
	 * @ordered
	 */
	protected String id = ID_EDEFAULT;

	/**
	 * The default value of the '{@link #getTitle() <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTitle()
	 * @generated
	 * @ordered
	 */
	protected static final String TITLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTitle() <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTitle()
	 * @generated
	 * @ordered
	 */
	protected String title = TITLE_EDEFAULT;

	/**
	 * The default value of the '{@link #isEqualScales() <em>Equal Scales</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEqualScales()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EQUAL_SCALES_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isEqualScales() <em>Equal Scales</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEqualScales()
	 * @generated
	 * @ordered
	 */
	protected boolean equalScales = EQUAL_SCALES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected AxisNode x;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected AxisNode y;

	/**
	 * The cached value of the '{@link #getSeries() <em>Series</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected EList<SeriesNode> series;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PlotNode() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.PLOT_NODE;
	}

	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.argand.project.internal.model.ModelPackage#getPlotNode_Id()
	 * @model required="true"
	 * @generated
	 */
	public String getId() {
		return id;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.PlotNode#getId <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newId the new value of the '<em>Id</em>' attribute.
	 * @see #getId()
	 * @generated
	 */
	public void setId(String newId) {
		String oldId = id;
		id = newId;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PLOT_NODE__ID, oldId, id));
	}

	/**
	 * Returns the value of the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Title</em>' attribute.
	 * @see #setTitle(String)
	 * @see org.argand.project.internal.model.ModelPackage#getPlotNode_Title()
	 * @model required="true"
	 * @generated
	 */
	public String getTitle() {
		return title;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.PlotNode#getTitle <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTitle the new value of the '<em>Title</em>' attribute.
	 * @see #getTitle()
	 * @generated
	 */
	public void setTitle(String newTitle) {
		String oldTitle = title;
		title = newTitle;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PLOT_NODE__TITLE, oldTitle, title));
	}

	/**
	 * Returns the value of the '<em><b>Equal Scales</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Equal Scales</em>' attribute.
	 * @see #setEqualScales(boolean)
	 * @see org.argand.project.internal.model.ModelPackage#getPlotNode_EqualScales()
	 * @model
	 * @generated
	 */
	public boolean isEqualScales() {
		return equalScales;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.PlotNode#isEqualScales <em>Equal Scales</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newEqualScales the new value of the '<em>Equal Scales</em>' attribute.
	 * @see #isEqualScales()
	 * @generated
	 */
	public void setEqualScales(boolean newEqualScales) {
		boolean oldEqualScales = equalScales;
		equalScales = newEqualScales;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PLOT_NODE__EQUAL_SCALES, oldEqualScales, equalScales));
	}

	/**
	 * Returns the value of the '<em><b>X</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X</em>' containment reference.
	 * @see #setX(AxisNode)
	 * @see org.argand.project.internal.model.ModelPackage#getPlotNode_X()
	 * @model containment="true" required="true"
	 * @generated
	 */
	public AxisNode getX() {
		return x;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetX(AxisNode newX, NotificationChain msgs) {
		AxisNode oldX = x;
		x = newX;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.PLOT_NODE__X, oldX, newX);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.PlotNode#getX <em>X</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newX the new value of the '<em>X</em>' containment reference.
	 * @see #getX()
	 * @generated
	 */
	public void setX(AxisNode newX) {
		if (newX != x) {
			NotificationChain msgs = null;
			if (x != null)
				msgs = x.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.PLOT_NODE__X, null, msgs);
			if (newX != null)
				msgs = newX.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.PLOT_NODE__X, null, msgs);
			msgs = basicSetX(newX, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PLOT_NODE__X, newX, newX));
	}

	/**
	 * Returns the value of the '<em><b>Y</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y</em>' containment reference.
	 * @see #setY(AxisNode)
	 * @see org.argand.project.internal.model.ModelPackage#getPlotNode_Y()
	 * @model containment="true" required="true"
	 * @generated
	 */
	public AxisNode getY() {
		return y;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetY(AxisNode newY, NotificationChain msgs) {
		AxisNode oldY = y;
		y = newY;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.PLOT_NODE__Y, oldY, newY);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.PlotNode#getY <em>Y</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newY the new value of the '<em>Y</em>' containment reference.
	 * @see #getY()
	 * @generated
	 */
	public void setY(AxisNode newY) {
		if (newY != y) {
			NotificationChain msgs = null;
			if (y != null)
				msgs = y.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.PLOT_NODE__Y, null, msgs);
			if (newY != null)
				msgs = newY.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.PLOT_NODE__Y, null, msgs);
			msgs = basicSetY(newY, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PLOT_NODE__Y, newY, newY));
	}

	/**
	 * Returns the value of the '<em><b>Series</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.SeriesNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Series</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getPlotNode_Series()
	 * @model containment="true"
	 * @generated
	 */
	public EList<SeriesNode> getSeries() {
		if (series == null) {
			series = new EObjectContainmentEList<SeriesNode>(SeriesNode.class, this, ModelPackage.PLOT_NODE__SERIES);
		}
		return series;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.PLOT_NODE__X:
				return basicSetX(null, msgs);
			case ModelPackage.PLOT_NODE__Y:
				return basicSetY(null, msgs);
			case ModelPackage.PLOT_NODE__SERIES:
				return ((InternalEList<?>)getSeries()).basicRemove(otherEnd, msgs);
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
			case ModelPackage.PLOT_NODE__ID:
				return getId();
			case ModelPackage.PLOT_NODE__TITLE:
				return getTitle();
			case ModelPackage.PLOT_NODE__EQUAL_SCALES:
				return isEqualScales();
			case ModelPackage.PLOT_NODE__X:
				return getX();
			case ModelPackage.PLOT_NODE__Y:
				return getY();
			case ModelPackage.PLOT_NODE__SERIES:
				return getSeries();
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
			case ModelPackage.PLOT_NODE__ID:
				setId((String)newValue);
				return;
			case ModelPackage.PLOT_NODE__TITLE:
				setTitle((String)newValue);
				return;
			case ModelPackage.PLOT_NODE__EQUAL_SCALES:
				setEqualScales((Boolean)newValue);
				return;
			case ModelPackage.PLOT_NODE__X:
				setX((AxisNode)newValue);
				return;
			case ModelPackage.PLOT_NODE__Y:
				setY((AxisNode)newValue);
				return;
			case ModelPackage.PLOT_NODE__SERIES:
				getSeries().clear();
				getSeries().addAll((Collection<? extends SeriesNode>)newValue);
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
			case ModelPackage.PLOT_NODE__ID:
				setId(ID_EDEFAULT);
				return;
			case ModelPackage.PLOT_NODE__TITLE:
				setTitle(TITLE_EDEFAULT);
				return;
			case ModelPackage.PLOT_NODE__EQUAL_SCALES:
				setEqualScales(EQUAL_SCALES_EDEFAULT);
				return;
			case ModelPackage.PLOT_NODE__X:
				setX((AxisNode)null);
				return;
			case ModelPackage.PLOT_NODE__Y:
				setY((AxisNode)null);
				return;
			case ModelPackage.PLOT_NODE__SERIES:
				getSeries().clear();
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
			case ModelPackage.PLOT_NODE__ID:
				return ID_EDEFAULT == null ? id != null : !ID_EDEFAULT.equals(id);
			case ModelPackage.PLOT_NODE__TITLE:
				return TITLE_EDEFAULT == null ? title != null : !TITLE_EDEFAULT.equals(title);
			case ModelPackage.PLOT_NODE__EQUAL_SCALES:
				return equalScales != EQUAL_SCALES_EDEFAULT;
			case ModelPackage.PLOT_NODE__X:
				return x != null;
			case ModelPackage.PLOT_NODE__Y:
				return y != null;
			case ModelPackage.PLOT_NODE__SERIES:
				return series != null && !series.isEmpty();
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
		result.append(" (id: ");
		result.append(id);
		result.append(", title: ");
		result.append(title);
		result.append(", equalScales: ");
		result.append(equalScales);
		result.append(')');
		return result.toString();
	}

} // PlotNode
